import { say } from '../text.ts';

/** The few words that load with the page. */
export const HANDOVER_ENTRY = {
  print: say('提案書を印刷', 'Print the proposal'),
  send: say('スマホに送る', 'Send to a phone'),
  staff: say('担当者名を入れる', 'Add your name'),
  openFile: say('受け取ったファイルを開く', 'Open a file you were sent'),
  nothingToPrint: say('印刷できる試算は、まだありません。', 'There is no result to print yet.'),
};
