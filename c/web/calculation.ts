/* Keeping the results in step with the inputs: one run at a time, with progress, Stop, and errors at their fields. */
import {byId, causeOf} from "./dom";
import {Engine, Stopped} from "./engine/engine";
import {parseMessages} from "./engine/output";
import {Outcome, SAMPLES_FILE} from "./engine/protocol";
import {blame, inWordsOfThePage, placeOf} from "./inputs/blame";
import {Databases} from "./inputs/databases";
import {Field} from "./inputs/field";
import {Results} from "./results/results";
import {Question, View} from "./views/view";

/** A run that is out of date may finish within this time, which is cheaper than a new worker. */
const PATIENCE_MS = 200;
const PROGRESS_DELAY_MS = 300;
/** Half-typed input is always wrong, so an error waits for a pause. */
const ERROR_DELAY_MS = 350;
/** Messages before the last, which may hold its cause. */
const MOST_EARLIER = 3;

export class Calculation {
    private wanted?: View;
    private running = false;
    private timers: number[] = [];

    constructor(private readonly engine: Engine, private readonly databases: Databases,
                private readonly databaseField: Field, private readonly results: Results) {
        byId("stop").addEventListener("click", () => engine.stop());
    }

    update(view: View): void {
        this.wanted = view;
        byId("results").setAttribute("aria-busy", "true");
        if (this.running)
            this.later(PATIENCE_MS, () => this.engine.stop());
        else
            void this.work();
    }

    private later(delay: number, action: () => void): void {
        this.timers.push(window.setTimeout(action, delay));
    }

    private cancelTimers(): void {
        this.timers.splice(0).forEach(timer => clearTimeout(timer));
    }

    private async work(): Promise<void> {
        this.running = true;
        for (let view; (view = this.wanted);) {
            this.wanted = undefined;
            this.cancelTimers();
            try {
                await this.calculate(view);
            } catch (error) {
                this.cancelTimers();
                if (!this.wanted)
                    this.fail(view, error instanceof Stopped ? "Stopped. Change an input to calculate again." : `No result: ${causeOf(error)}.`);
            }
        }
        this.running = false;
        byId("working").hidden = true;
    }

    private async calculate(view: View): Promise<void> {
        const question = view.question(this.databases.words());
        if (view.usesDatabase && !this.databases.ready) {
            this.results.clear();
            return this.fail(view, "Waiting for the database. See Database, among the inputs.");
        }
        const files = view.usesDatabase ? this.databases.files() : new Map<string, Uint8Array>();
        files.set(SAMPLES_FILE, new TextEncoder().encode(question.samples));
        const words = [...question.words.slice(0, 2), ...question.report ? [] : ["--format", "csv"], ...question.words.slice(2)];
        const meter = byId<HTMLProgressElement>("meter");
        meter.removeAttribute("value");
        this.later(PROGRESS_DELAY_MS, () => {
            byId("working").hidden = false;
            this.results.setStale(" ");
        });
        const outcome = await this.engine.ask("run", {words, files}, fraction => meter.value = fraction);
        this.cancelTimers();
        if (this.wanted)
            return;
        /* An audit that finds errors fails, and has its table all the same. */
        if (outcome.status === 0 || (words[1] === "check" && outcome.lines > 1))
            this.succeed(view, question, outcome);
        else
            this.later(ERROR_DELAY_MS, () => this.refuse(view, outcome));
    }

    private settle(view: View): void {
        for (const field of [...view.fields, this.databaseField])
            field.say("error", "");
        byId("results").setAttribute("aria-busy", "false");
    }

    private fail(view: View, reason: string): void {
        this.settle(view);
        this.results.setStale(reason);
    }

    private succeed(view: View, question: Question, outcome: Outcome): void {
        const {provenance, remarks} = parseMessages(outcome.messages), beside = new Map<Field, string[]>();
        const elsewhere = remarks.filter(remark => {
            const [field, text] = placeOf(remark, view.fields) ??
                (remark.startsWith("warning: reaction ") ? [view.fields[0], remark.slice("warning: ".length)] : []);
            if (field && text)
                beside.set(field, [...beside.get(field) ?? [], text]);
            return !field;
        });
        this.results.show(view, question, outcome, {provenance, remarks: elsewhere.map(inWordsOfThePage)});
        this.settle(view);
        beside.forEach((texts, field) => field.say("warning", texts.join("\n")));
    }

    private refuse(view: View, outcome: Outcome): void {
        const errors = parseMessages(outcome.messages).remarks.filter(remark => !/(^|: )warning: /.test(remark));
        const cause = errors.pop() ?? "the program failed";
        const ofDatabase = view.usesDatabase && this.databases.layers.some(({name}) => cause.startsWith(`${name}:`));
        const [field, text] = ofDatabase ? [this.databaseField, cause] : blame(cause, outcome.status, view.fields);
        this.fail(view, `No result for these inputs. See the message under “${field.plan.label}”.`);
        field.say("error", [...errors.slice(-MOST_EARLIER), text].map(inWordsOfThePage).join("\n"));
    }
}
