/* Drawing curves with Chart.js, on the page and as a picture to save. */
import type {Chart as ChartClass, ChartConfiguration, ChartDataset} from "chart.js";
import {element} from "../dom";
import {Curve, Point} from "./curves";

declare const Chart: typeof ChartClass;

export interface Drawing {
    title: string;
    provenance: string;
    xTitle: string;
    yTitle: string;
    curves: Curve[];
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart; without their yellow. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const INK = "#1f2933", RULE = "#e4e8ec";
const MOST_IN_LEGEND = 14, MOST_MARKED = 40;

/** Beyond the list, from dark blue to orange in the order of the rows. */
function colourOf(group: number, groups: number): string {
    const along = group / (groups - 1);
    return (groups <= COLOURS.length && COLOURS[group]) || `hsl(${250 - 220 * along}, 65%, ${32 + 16 * along}%)`;
}

function datasetOf({label, group, dashed, joined, points}: Curve, groups: number): ChartDataset<"scatter", Point[]> {
    const colour = colourOf(group, groups), marked = !joined || points.length <= MOST_MARKED;
    /* On a dense curve, crosses stand at the ends of a noted stretch and at intervals within it. */
    const interval = marked ? 1 : Math.ceil(points.length / MOST_MARKED);
    const crossed = points.map((point, i) => point.note !== "" && (i % interval === 0 || !points[i - 1]?.note || !points[i + 1]?.note));
    const noted = crossed.includes(true), radius = marked ? (joined ? 2.5 : 3.5) : 0;
    return {
        label, data: points, showLine: joined, borderColor: colour, backgroundColor: dashed ? "#ffffff" : colour,
        borderWidth: 1.75, borderDash: dashed ? [6, 4] : [], pointHitRadius: 6, pointBorderWidth: 1.25,
        pointRadius: noted ? crossed.map(cross => cross ? 5 : radius) : radius,
        pointStyle: noted ? crossed.map(cross => cross ? "crossRot" : "circle") : "circle",
    };
}

function wrapped(text: string, width: number): string[] {
    return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, "g")) ?? [];
}

function configure(drawing: Drawing, saved: boolean): ChartConfiguration<"scatter", Point[]> {
    const {curves} = drawing, groups = 1 + curves.reduce((most, curve) => Math.max(most, curve.group), 0);
    const axis = (text: string) => ({
        type: "linear" as const, title: {display: true, text, color: INK, font: {size: 13}},
        grid: {color: RULE, borderColor: INK, tickColor: INK, tickLength: 5},
        ticks: {color: INK, padding: 4, maxRotation: 0, callback: (value: string | number) =>
            String(Number(Number(value).toPrecision(10))).replace(/^-/, "−")},
    });
    const crosses = curves.some(curve => curve.points.some(point => point.note && Number.isFinite(point.y)));
    const unnamed = curves.length > MOST_IN_LEGEND;
    const footer = [...unnamed ? [`${curves.length} curves, from ${curves[0]?.label} (blue) to ${curves[curves.length - 1]?.label} (orange)`] : [],
                    ...crosses ? ["× marks values with a note"] : [], ...saved ? wrapped(drawing.provenance, 125) : []];
    return {
        type: "scatter",
        data: {datasets: curves.map(curve => datasetOf(curve, groups))},
        options: {
            animation: false, responsive: !saved, maintainAspectRatio: false,
            /* Without parsing, Chart.js takes the ends of each curve for the ends of the axis. */
            ...curves.every(({points}) => points.every((point, i) => point.x >= (points[i - 1] ?? point).x)) && {parsing: false},
            ...saved && {devicePixelRatio: 2.5},
            layout: {padding: saved ? 16 : 4},
            scales: {x: axis(drawing.xTitle), y: axis(drawing.yTitle)},
            plugins: {
                title: {display: saved, text: wrapped(drawing.title, 80), color: INK, font: {size: 15}},
                subtitle: {display: footer.length > 0, text: footer, position: "bottom", align: "end", font: {size: 11}, padding: {top: 6}},
                legend: {display: !unnamed && curves.some(curve => curve.label), align: "end",
                         labels: {color: INK, boxWidth: 22, boxHeight: 0}},
                tooltip: {callbacks: {
                    label: ({dataset, parsed}) =>
                        `${dataset.label ? `${dataset.label}: ` : ""}${Number(parsed.y.toPrecision(7))} at ${Number(parsed.x.toPrecision(7))}`,
                    afterLabel: ({raw}) => (raw as Point).note,
                }},
            },
        },
    };
}

export class Plot {
    private chart?: ChartClass<"scatter", Point[]>;

    constructor(private readonly canvas: HTMLCanvasElement) {
        Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
    }

    draw(drawing: Drawing): void {
        const configuration = configure(drawing, false);
        this.canvas.setAttribute("aria-label", `${drawing.yTitle} against ${drawing.xTitle}. The table has the numbers.`);
        if (!this.chart) {
            this.chart = new Chart(this.canvas, configuration);
            return;
        }
        this.chart.data = configuration.data;
        this.chart.options = configuration.options ?? {};
        this.chart.update();
    }
}

/** A PNG on white, with the title, the models and the database. */
export function picture(drawing: Drawing): Promise<Blob | null> {
    const canvas = element("canvas", {width: "840", height: "540"}), chart = new Chart(canvas, configure(drawing, true));
    chart.ctx.globalCompositeOperation = "destination-over";
    chart.ctx.fillStyle = "#ffffff";
    chart.ctx.fillRect(0, 0, canvas.width, canvas.height);
    return new Promise<Blob | null>(resolve => canvas.toBlob(resolve)).finally(() => chart.destroy());
}
