import type { BodyStream } from '../listener.ts';
import type { UwsResponse } from './load.ts';

/** A write that does not fit is kept in memory, so each is small. */
const PIECE_BYTES = 16 * 1024;

export class UwsBodyStream implements BodyStream {
  private over = false;
  private resume = (): void => {};

  constructor(private readonly response: UwsResponse) {
    response.onWritable(() => {
      this.resume();
      return true;
    });
  }

  async write(text: string): Promise<boolean> {
    const bytes = Buffer.from(text);
    for (let start = 0; start < bytes.length && !this.over; start += PIECE_BYTES) {
      await new Promise<void>((resolve) => {
        this.resume = resolve;
        this.response.cork(() => {
          if (this.response.write(bytes.subarray(start, start + PIECE_BYTES))) resolve();
        });
      });
    }
    return !this.over;
  }

  end(text: string): void {
    if (this.over) return;
    this.over = true;
    this.response.cork(() => this.response.end(text));
  }

  breakOff(): void {
    if (this.over) return;
    this.over = true;
    this.response.close();
  }

  clientLeft(): void {
    this.over = true;
    this.resume();
  }
}
