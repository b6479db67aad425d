// lodash's `property` does not say what its row is. This only has to compile without `strict`.
// This program compiled against a release. Never edit it to make it pass.
import _ from 'lodash';
import { by } from 'thenwise';

export const order = by(_.property('name')).thenWith((a, b) => a.id - b.id);
