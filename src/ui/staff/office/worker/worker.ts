import type { Answer, Question } from './client.ts';
import { rankFile, type RankedFile } from './ranked-file.ts';

// The worker's side of client.ts. One worker ranks one file, and then answers questions about it.

let ranked: RankedFile | undefined;

const send = (answer: Answer): void => postMessage(answer);

async function answerTo(question: Question): Promise<unknown> {
  if ('job' in question) {
    const { outcome, file } = await rankFile(question.job, (progress) => send({ progress }));
    ranked = file;
    return outcome;
  }
  if (!ranked) throw new Error('No file has been ranked.');
  return Reflect.apply(ranked[question.name], undefined, question.args);
}

addEventListener('message', ({ data: question }: MessageEvent<Question & { id: number }>) => {
  const { id } = question;
  answerTo(question).then(
    (result) => send({ id, result }),
    (error: unknown) => send({ id, error }),
  );
});
