import type { Span } from '../text/source.js';
import * as coded from './diagnostic.js';

// The public forms of `error` and `warning`. Only Ellkit's own diagnostics must have a code.

type Maker = (span: Span, message: string, details?: Partial<coded.Details>) => coded.Diagnostic;

export const error: Maker = (span, message, details = {}) =>
  coded.error(span, message, { code: 'other', ...details });

export const warning: Maker = (span, message, details = {}) =>
  coded.warning(span, message, { code: 'other', ...details });
