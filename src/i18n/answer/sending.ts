import type { OpenFault } from '../../storage/link/content.ts';
import { en, ja, say, type Text } from '../text.ts';

export const HANDOVER = {
  scan: say(
    'スマホのカメラで読み取ると、同じ試算が開きます。',
    'Point a phone’s camera at this to open the same comparison.',
  ),
  code: say('この試算を開くQRコード', 'QR code that opens this comparison'),
  link: say('リンク', 'Link'),
  copy: say('リンクをコピー', 'Copy the link'),
  copied: say('リンクをコピーしました。', 'The link is copied.'),
  notCopied: say(
    'コピーできませんでした。選択されているリンクを、手動でコピーしてください。',
    'It could not be copied. The link is selected: copy it by hand.',
  ),
  share: say('ほかのアプリで送る', 'Share with an app'),
  saveFile: say('ファイルで渡す', 'Save as a file'),
  saved: say(
    'ダウンロードの一覧に、ファイルが届いているかお確かめください。受け取った方は、最初の画面の下にある「受け取ったファイルを開く」で開けます。',
    'Your browser was asked to save the file: check that it is among your downloads. It opens with “Open a file you were sent”, at the foot of the first screen.',
  ),
  contents: say(
    '渡すのは、設備とご使用量、入力した料金や見積額です。お名前やメモは含みません。',
    'It carries the equipment, the usage, and any prices or quote you entered. It carries no name or note.',
  ),
  device: say(
    'このページのアドレスはこの端末専用のため、リンクやQRコードはほかの端末で開けません。ファイルでお渡しください。',
    'This page’s address works only on this device, so a link or QR code would not open on another. Hand over a file.',
  ),
  network: say(
    'このアドレスは、同じWi-Fiや社内ネットワークの中でしか開けません。',
    'This address opens only on the same Wi-Fi or office network.',
  ),
  tooLargeForCode: say(
    '入力した料金表などの量が多く、読み取れるQRコードに収まりません。リンクかファイルで渡してください。',
    'There is too much here for a QR code that scans well. Hand over the link or a file.',
  ),
  tooLargeForLink: say(
    '入力した料金表の量が多く、QRコードにもリンクにも収まりません。ファイルで渡してください。',
    'The entered tariffs are too large for a QR code or a link. Hand over a file.',
  ),
  setAddress: say(
    '公開アドレスは、「スタッフ」の画面で設定できます。',
    'A public address can be set on the Staff screen.',
  ),
  notStored: say(
    'この端末に保存できませんでした。ページを閉じるまでは使えます。',
    'This could not be stored on the device. It holds until you close the page.',
  ),
};

export function describeOpenFault(fault: OpenFault, medium: 'link' | 'file'): Text {
  const it = medium === 'link' ? say('リンク', 'link') : say('ファイル', 'file');
  const again = say('送った方に、もう一度送ってもらってください。', 'Ask the sender to send it again.');
  switch (fault) {
    case 'cut-off':
      return say(
        ja`この${it}は途中で切れているため、開けません。${again}`,
        en`This ${it} is cut off, so it cannot be opened. ${again}`,
      );
    case 'damaged':
      return say(
        ja`この${it}は内容が壊れているため、開けません。${again}`,
        en`This ${it} is damaged, so it cannot be opened. ${again}`,
      );
    case 'too-large':
      return medium === 'link'
        ? say(
            'このリンクは大きすぎるため、開けません。送った方に、ファイルで送ってもらってください。',
            'This link is too large to open. Ask the sender for a file instead.',
          )
        : say(
            'このファイルは大きすぎるため、開けません（1MBまで）。選んだファイルをお確かめください。',
            'This file is too large to open (the limit is 1 MB). Check that you picked the right one.',
          );
    case 'newer':
      return say(
        ja`この${it}は、新しい版のガス料金くらべで作られています。通信できる場所でページを更新してから、もう一度開いてください。`,
        en`This ${it} was made by a newer Gas Kurabe. Update the page while online, then open it again.`,
      );
    case 'bad-tariffs':
      return say(
        ja`この${it}に入っている料金表に誤りがあるため、開けません。送った方にお知らせください。`,
        en`The tariffs in this ${it} have a fault, so it cannot be opened. Tell the sender.`,
      );
    case 'other-file':
      return say(
        'これは試算のファイルではありません。「ファイルで渡す」で作られたファイルをお選びください。料金表のファイルは、「ここにない会社」の画面の下から読み込めます。',
        'This file holds no comparison. Pick one that was made with “Save as a file”. Tariff files are imported at the foot of the screen for a supplier that is not listed.',
      );
  }
}
