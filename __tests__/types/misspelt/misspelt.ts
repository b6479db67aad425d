// This file must not compile: a test reads the messages.
import { by } from 'thenwise';

[{ total: 1 }].sort(by('totl'));
by<{ name: string; age: number }>('age').thenBy('nmae');
