// A union of more than 100 row types, which have more than 1,000 different names between them.
/// <reference types="fhir" />
import { by, time } from 'thenwise';

by<fhir.Resource>('meta.lastUpdated', time()).thenBy('id');
// @ts-expect-error a misspelt name
by<fhir.Resource>('idd');
