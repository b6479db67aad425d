// A row of 200 fields, four levels deep and recursive, must not slow the compiler.
import { by, time } from 'thenwise';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Fields<Name extends string, Value> = { [N in Digit as `${Name}${N}`]: Value };

interface Fourth extends Fields<'count', number>, Fields<'label', string> {
  root?: Wide;
}
interface Third extends Fields<'count', number>, Fields<'at', Date> {
  fourth: Fourth;
}
interface Second extends Fields<'count', number>, Fields<'label', string | null> {
  third?: Third;
  siblings: Second[];
}
export interface Wide
  extends Fields<`count${Digit}`, number>, Fields<`label${Digit}`, string | undefined> {
  second: Second;
  parent: Wide | null;
  children: Wide[];
}

declare const rows: Wide[];

rows.sort(
  by<Wide>('count42', 'desc')
    .thenBy('second.third.fourth.label7')
    .thenBy('parent.parent.count11')
    .thenBy('second.third.at3', time())
    .thenBy('children.0.label99'),
);
rows.sort(by<Wide>('second.third.at3', time()));
rows.sort(by('second.third.fourth.root.parent.parent.count00').thenBy('label10', 'desc'));
// @ts-expect-error a misspelt last part
by<Wide>('second.third.fourth.label');
