import { hasWhatIf } from '../../advice/what-if/thinking.ts';
import { useAppState } from '../state/hooks.ts';
import { useAboutWhatIf } from '../state/route.ts';

/** What is printed or sent is the what-if, if the address asks for that and the household has one. Else it is the board. */
export function useKeepsWhatIf(): boolean {
  const hasOne = useAppState(({ draft }) => hasWhatIf(draft.inputs));
  return useAboutWhatIf() && hasOne;
}
