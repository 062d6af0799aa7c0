/** Tells whether a list of values is the same as last time, and allocates nothing while it is. */
export class Memo {
    /** Whether the values noted since `start` differ from the last list. */
    changed = false;

    private readonly values: unknown[] = [];
    private count = 0;

    start(): this {
        this.count = 0;
        this.changed = false;
        return this;
    }

    note(value: unknown): this {
        const at = this.count++;
        if (at < this.values.length && this.values[at] === value) return this;
        this.values[at] = value;
        this.changed = true;
        return this;
    }

    /** The next list will count as changed. */
    forget(): void {
        this.values.length = 0;
    }
}
