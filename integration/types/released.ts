// Key functions from other packages.
// These programs compiled against a release. Add to them, but never edit one to make it pass.
import * as R from 'remeda';
import path from 'node:path';
import { inspect } from 'node:util';
import { by, text } from 'thenwise';
import { rows, type Row } from '../../__tests__/types/released/declarations';

export namespace program1 {
  rows.sort(by(R.prop('id')));
}

export namespace program2 {
  rows.sort(by<Row>(R.prop('id')));
}

export namespace program3 {
  [1].sort(by<number>(R.identity()));
}

export namespace program4 {
  R.pipe(rows, R.sort(by('id').thenBy('name', text())));
}

export namespace program5 {
  ['a'].sort(by(path.basename));
}

export namespace program6 {
  ['a'].sort(by(path.extname).thenBy(path.basename));
}

export namespace program7 {
  rows.sort(by(inspect));
}
