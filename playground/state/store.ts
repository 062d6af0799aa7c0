import type { State } from "./state.js";

/**
 * The one way that data flows: a control calls `update`, `show` makes the scene match, and listeners redraw the controls.
 * A change that cannot be shown is taken back. Changes that arrive meanwhile are merged, so a dragged slider never queues up.
 */
export class Store<View> {
    /** What was last asked for. */
    state: State;

    private shown: State;
    private view?: View;
    private work = Promise.resolve(true);
    private readonly listeners: ((state: State, view: View) => void)[] = [];

    constructor(
        initial: State,
        private readonly show: (state: State) => Promise<View>,
        private readonly report: (error: unknown) => void,
    ) {
        this.state = this.shown = initial;
    }

    /** `listener` is called whenever the scene has caught up with the state. */
    subscribe(listener: (state: State, view: View) => void): void {
        this.listeners.push(listener);
    }

    /** Resolves to whether the change could be shown. A new look takes the place of the model's own materials. */
    update(change: Partial<State>): Promise<boolean> {
        const isNewSurface = (["model", "engine"] as const).some((key) => key in change && change[key] !== this.state[key]);
        this.state = { ...this.state, ...(isNewSurface && { painted: false }), ...(change.look && { own: false }), ...change };
        return (this.work = this.work.then((succeeded) => (this.state === this.shown ? succeeded : this.catchUp())));
    }

    /** Changes one value of the look; `undefined` takes it back to its default. */
    setValue(id: string, value: unknown): Promise<boolean> {
        const { look } = this.state;
        const entries = Object.entries({ ...look.values, [id]: value }).filter((entry) => entry[1] !== undefined);
        return this.update({ look: { ...look, values: Object.fromEntries(entries) } });
    }

    /** Runs a job on what is on show, once every change so far has been. Later changes wait for it. */
    hold<Result>(job: (view: View) => Result | Promise<Result>): Promise<Result> {
        const before = this.work;
        const result = before.then(() => (this.view ? job(this.view) : Promise.reject(new Error("The scene has not started."))));
        this.work = Promise.allSettled([result]).then(() => before);
        return result;
    }

    private async catchUp(): Promise<boolean> {
        const attempt = this.state;
        try {
            this.view = await this.show(attempt);
            this.shown = attempt;
        } catch (error) {
            this.report(error);
            const later = Object.entries(this.state).filter(([key, value]) => value !== attempt[key as keyof State]);
            this.state = later.length > 0 ? { ...this.shown, ...Object.fromEntries(later) } : this.shown;
        }
        const { state, view } = this;
        if (view && state === this.shown) for (const listener of this.listeners) listener(state, view);
        return this.shown === attempt;
    }
}
