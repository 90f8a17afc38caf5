import { wireTip } from '../underscores/events.ts';

wireTip();
