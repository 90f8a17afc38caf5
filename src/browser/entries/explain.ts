// Loaded by the Explain page alone. It holds no parser: that is in the engine, which it loads.
import { wireExplain } from '../explain/wire.ts';

wireExplain(document.querySelector<HTMLElement>('[data-explain]')!);
