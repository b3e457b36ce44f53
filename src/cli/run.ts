import { InputError } from '../api/request.ts';
import { bill } from './bill.ts';
import { check } from './check.ts';
import { UsageError, type Command } from './command.ts';
import { compare } from './compare.ts';
import { exportSite } from './export.ts';
import { fuelCell } from './fuel-cell.ts';
import { prospects } from './prospects.ts';
import { readPrices } from './read-prices.ts';
import { serve } from './serve.ts';
import { whatIf } from './what-if.ts';

const COMMANDS = new Map<string, Command>(
  Object.entries({
    serve,
    compare,
    'what-if': whatIf,
    'fuel-cell': fuelCell,
    prospects,
    bill,
    'read-prices': readPrices,
    check,
    export: exportSite,
  }),
);

const HELP = `Usage: gas-kurabe [command] [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(13)}${summary}`).join('\n')}

"gas-kurabe COMMAND --help" lists a command's options.
Exit status: 0 done, 1 bad data, 2 bad usage.`;

const asksForHelp = (args: readonly string[]): boolean => args.includes('--help') || args.includes('-h');

async function dispatch(args: string[]): Promise<void> {
  const [first = '-', ...rest] = args;
  const named = !first.startsWith('-');
  if (first === 'help' || (!named && asksForHelp(args))) return console.log(HELP);
  const command = COMMANDS.get(named ? first : 'serve');
  if (!command) throw new UsageError(`Unknown command "${first}".`);
  if (asksForHelp(rest)) return console.log(command.help);
  return command.run(named ? rest : args);
}

/** Runs the command that the arguments name. A failure is put into words and sets the exit status. */
export async function runCommand(args: string[]): Promise<void> {
  try {
    await dispatch(args);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (error instanceof UsageError) console.error(`gas-kurabe: ${message}\nSee "gas-kurabe --help".`);
    else console.error(error instanceof InputError ? message : `gas-kurabe: ${message}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
