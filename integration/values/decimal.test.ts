import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { Decimal128, Long } from 'bson';
import Decimal from 'decimal.js';
import { decimal } from 'thenwise';
import { expectGroups } from '../../__tests__/support/lists';

test('decimal objects stand beside numbers and text, whatever the locale', () => {
  const long = '9007199254740993';
  expectGroups(decimal({ locale: 'de' }), [
    [new Decimal('1.234'), new Big('1.234'), '1,234'],
    [new Decimal('2.5'), new BigNumber('2.5'), Decimal128.fromString('2.50'), 2.5],
    [3],
    [2 ** 53],
    [Long.fromString(long), Decimal128.fromString(long), long],
    [new Decimal('1e400'), Decimal128.fromString('1E+400')],
  ]);
});
