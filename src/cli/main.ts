#!/usr/bin/env node
import './node-version.ts';
import { runCommand } from './run.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`gas-kurabe: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

await runCommand(process.argv.slice(2));
