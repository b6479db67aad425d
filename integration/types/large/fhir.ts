// Health records.
/// <reference types="fhir" />
import { by, time } from 'thenwise';

by<fhir.Patient>('birthDate', time()).thenBy('name.0.family');
// @ts-expect-error a misspelt name
by<fhir.Patient>('birthDtae');
