/* The field for pasted samples, which take the place of typed conditions. */
import {SAMPLES_FILE} from "../engine/protocol";
import {Field} from "./field";

/** A text area is slow beyond this. */
const MOST_BYTES = 5_000_000;

/** A file as a spreadsheet saves it. */
function decode(bytes: Uint8Array): string {
    const encoding = bytes[0] === 0xFF && bytes[1] === 0xFE ? "utf-16le" :
                     bytes[0] === 0xFE && bytes[1] === 0xFF ? "utf-16be" : "utf-8";
    try {
        return new TextDecoder(encoding, {fatal: true}).decode(bytes);
    } catch {
        return new TextDecoder("windows-1252").decode(bytes);
    }
}

export class Samples extends Field {
    readonly saturated = new Field({key: "saturated", label: "The samples are on the saturation curve", kind: "check"});

    constructor(example: string, hint: string, private readonly replaced: Field[]) {
        super({key: "samples", label: "Or paste or drop samples", flag: "--from", kind: "lines", example, hint});
        this.control.setAttribute("wrap", "off");
        this.control.setAttribute("rows", "3");
        this.box.addEventListener("drop", event => {
            const file = event.dataTransfer?.files[0];
            if (!file)
                return;
            event.preventDefault();
            this.take(file);
        });
    }

    take(file: File): void {
        if (file.size > MOST_BYTES)
            this.say("error", `${file.name} was not used: it is larger than the limit of ${MOST_BYTES / 1e6} MB. The program takes any size.`);
        else
            file.arrayBuffer().then(bytes => this.enter(decode(new Uint8Array(bytes))),
                                    () => this.say("error", `${file.name} cannot be read`));
    }

    /** Switches off the fields that the samples replace. */
    settle(): void {
        for (const field of this.replaced)
            field.control.disabled = this.given !== "";
        this.saturated.box.hidden = this.saturated.control.disabled = this.given === "";
    }

    override words(): string[] {
        return this.given ? ["--from", SAMPLES_FILE, ...this.saturated.given ? ["-P", "sat"] : []] : [];
    }
}
