// Some engines have only a part of `Intl`, or none of it.
import { rethrowEngineError } from '../core/engine-errors';

type Service = 'Collator' | 'DateTimeFormat' | 'NumberFormat';

/** One of the constructors of `Intl`. If the engine lacks it, the error names it and the feature. */
export function intlService<Name extends Service>(
  name: Name,
  feature: string,
): (typeof Intl)[Name] {
  const service = typeof Intl === 'undefined' ? undefined : Intl[name];
  if (service) return service;
  throw new Error(`${feature} needs Intl.${name}, which this engine does not have`);
}

/** `Intl` throws a `RangeError` for a bad locale or time zone. Other errors are about the engine. */
export function rethrowUnlessRangeError(error: unknown): void {
  rethrowEngineError(error);
  if ((error as Error).name !== 'RangeError') throw error;
}

/** Whether a locale or time zone stands for the setting of the machine or browser. */
export function isSystem(name: string): boolean {
  return name.toLowerCase() === 'system';
}
