import { useState, type ReactElement } from 'react';
import { BLANK_INPUTS, hasFigures, withUnsure } from '../../advice/inputs.ts';
import { isUndecided } from '../../advice/slip.ts';
import { lowMonths } from '../../i18n/advice/basis.ts';
import { describeObstacle } from '../../i18n/answer/answer.ts';
import { DWELLING_OPTIONS, PEOPLE_OPTIONS, USAGE_FORM } from '../../i18n/ask/form.ts';
import { SLIP_MONTH } from '../../i18n/ask/slip-month.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { Button } from '../controls/Button.tsx';
import { Choices } from '../controls/Choices.tsx';
import { FieldError } from '../controls/Field.tsx';
import { FilePicker } from '../controls/FilePicker.tsx';
import layout from '../controls/layout.module.css';
import { Link, LinkList } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { OriginMonths } from '../controls/OriginMonths.tsx';
import { reveal } from '../controls/reveal.ts';
import { SlipCheckLine } from '../controls/SlipCheckLine.tsx';
import { UndoNotice } from '../controls/UndoNotice.tsx';
import { useActions, useEvaluation, useInputs, useT, useToday } from '../state/hooks.ts';
import { useImport } from '../state/paste.ts';
import { ROUTES, useRoute } from '../state/route.ts';
import { useSettled } from '../state/settled.ts';
import { useSlip } from '../state/slip.ts';
import { useWide } from '../state/wide.ts';
import { doubtId } from './DoubtNotice.tsx';
import { MonthGrid } from './MonthGrid.tsx';
import { PasteBox } from './PasteBox.tsx';
import { AmountForm, AnotherSlip, MoreFromSlip, OtherMonths, SlipForm } from './SlipForm.tsx';
import { MONTH_QUESTION } from './SlipMonth.tsx';
import { StepScreen, type StepProps } from './StepScreen.tsx';

const PEOPLE = [...PEOPLE_OPTIONS, { value: 'unsure' as const, label: CONTROLS.unknown }];

/** Every figure is too low until its last digit. */
const UNFINISHED_MS = 1500;

/** Stays on the step while the usage is missing or in doubt, or a question about the slip's month is open, and says why. */
function Next({ withSlip }: { readonly withSlip?: boolean }): ReactElement {
  const t = useT();
  const { obstacle, usage } = useEvaluation();
  const settled = useSettled(usage, UNFINISHED_MS);
  const low = usage && settled && lowMonths(settled);
  const wide = useWide();
  const [tried, setTried] = useState(false);
  const { entry } = useSlip();
  const [inputs, today] = [useInputs(), useToday()];
  // The user may think that picking a month has moved the figures, which are still in the month that they left.
  const undecided = withSlip && isUndecided(inputs, entry, today);
  const hindrance = undecided
    ? SLIP_MONTH.decide
    : obstacle && ['no-usage', 'bad-month', 'doubt'].includes(obstacle.kind) && describeObstacle(obstacle);
  return (
    <>
      {tried && hindrance && <FieldError error={hindrance} />}
      <Link
        look="primary"
        to={ROUTES.home}
        onGo={() => {
          setTried(true);
          // In large type the question about a figure may be a screen away from this button.
          if (undecided) reveal(MONTH_QUESTION);
          else if (obstacle?.kind === 'doubt') reveal(doubtId(obstacle.doubt));
          return !hindrance;
        }}
      >
        {t(USAGE_FORM.next)}
      </Link>
      {/* On a wide screen the board beside the step says these. */}
      {low && !wide && (
        <Notice tone="caution" announce>
          {t(low)}
        </Notice>
      )}
      {!wide && <OriginMonths />}
    </>
  );
}

function Months(): ReactElement {
  const t = useT();
  const { months, people } = useInputs();
  const { replaceAnswers } = useActions();
  const { usage } = useEvaluation();
  const filled = people !== '' || months.some(hasFigures);
  return (
    <>
      <p className={layout.muted}>{t(usage?.spread ? USAGE_FORM.overwrite : USAGE_FORM.monthsHint)}</p>
      <MonthGrid />
      <UndoNotice />
      <Next />
      {filled && (
        <Button
          look="link"
          onClick={() => replaceAnswers({ months: BLANK_INPUTS.months, people: '' }, USAGE_FORM.cleared)}
        >
          {t(USAGE_FORM.clear)}
        </Button>
      )}
    </>
  );
}

function Paste(): ReactElement {
  const t = useT();
  const open = useImport();
  return (
    <>
      <PasteBox />
      <p className={layout.muted}>{t(USAGE_FORM.fileHint)}</p>
      <FilePicker
        label={USAGE_FORM.pickFile}
        accept=".csv,.tsv,.txt,.xlsx,.ods,text/*"
        onPick={([file]) => open(file)}
      />
    </>
  );
}

function Size(): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { update, replaceAnswers } = useActions();
  const unsure = inputs.people !== '' && inputs.unsure?.includes('people');
  return (
    <>
      {inputs.months.some(hasFigures) && (
        <Notice tone="caution">
          <p>{t(USAGE_FORM.sizeUnused)}</p>
          <Button onClick={() => replaceAnswers({ months: BLANK_INPUTS.months }, USAGE_FORM.cleared)}>
            {t(USAGE_FORM.useSize)}
          </Button>
        </Notice>
      )}
      <UndoNotice />
      <Choices
        label={USAGE_FORM.people}
        hint={unsure ? USAGE_FORM.assumedPeople : undefined}
        options={PEOPLE}
        value={unsure ? 'unsure' : inputs.people}
        onChange={(people) =>
          update((now) => ({
            ...withUnsure(now, 'people', people === 'unsure'),
            people: people === 'unsure' ? '2' : people,
          }))
        }
      />
      <Choices
        label={USAGE_FORM.dwelling}
        options={DWELLING_OPTIONS}
        value={inputs.dwelling}
        onChange={(dwelling) => update({ dwelling })}
      />
      <Next />
      <Link to={ROUTES.amount}>{t(USAGE_FORM.roughAmount)}</Link>
    </>
  );
}

function Amount(): ReactElement {
  return (
    <>
      <AmountForm />
      <UndoNotice />
      <Next withSlip />
      <OtherMonths />
    </>
  );
}

const OTHER_WAYS = [
  { route: ROUTES.size, link: USAGE_FORM.nothing, title: USAGE_FORM.size, Form: Size },
  { route: ROUTES.months, link: USAGE_FORM.months, title: USAGE_FORM.months, Form: Months },
  { route: ROUTES.paste, link: USAGE_FORM.paste, title: USAGE_FORM.paste, Form: Paste },
];

const SCREENS = [
  ...OTHER_WAYS.map((way) => ({ ...way, back: ROUTES.slip })),
  { route: ROUTES.amount, title: USAGE_FORM.amount, Form: Amount, back: ROUTES.size },
];

export function UsageStep({ place }: StepProps): ReactElement {
  const route = useRoute();
  const way = SCREENS.find((each) => each.route === route);
  if (way) {
    return (
      <StepScreen key={route} place={place} title={way.title} back={way.back}>
        <way.Form />
      </StepScreen>
    );
  }
  return (
    <StepScreen place={place} title={USAGE_FORM.title} back={place.number > 1 && ROUTES.start}>
      <SlipForm />
      <UndoNotice />
      <Next withSlip />
      {/* It comes a moment after the typing, so it stands where it cannot push the button away. */}
      <SlipCheckLine />
      <AnotherSlip />
      <div>
        <OtherMonths />
        <MoreFromSlip />
        <LinkList label={USAGE_FORM.otherWays} links={OTHER_WAYS.map((each) => [each.route, each.link])} />
      </div>
    </StepScreen>
  );
}
