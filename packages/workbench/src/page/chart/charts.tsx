import { type ReactNode, useMemo, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import { api, errorOf } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import type { Answer } from '../app/use-answer.ts';
import type { Theme } from '../app/use-theme.ts';
import { Button } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { useMenu } from '../controls/menu.tsx';
import { Loading, Message } from '../controls/message.tsx';
import { save } from '../export/download.ts';
import type { Display } from '../view/view.ts';
import type { Panel } from './drawing/draw.ts';
import { type PictureFormat, pictureOf } from './drawing/picture.ts';
import { type FigurePanel, figurePanels } from './figure-panels.ts';
import { missingPeriods } from './missing-periods.ts';
import { type Panels, seriesPanels } from './panels.ts';
import { Plot } from './plot.tsx';
import type { Source } from './readings.ts';
import { scatterPanels } from './scatter-panels.ts';
import { firstOf } from './slices.ts';

type ChartKind = Exclude<Display, 'table'>;

const MOST_PANELS = 24;

const KIND_NAMES = {
  bar: 'Bar chart',
  stacked: 'Stacked bars',
  line: 'Line chart',
  heatmap: 'Heat map',
  scatter: 'Scatter chart',
};

interface ChartsProps {
  readonly answer: Answer;
  readonly cube: CubeResponse | undefined;
  readonly kind: ChartKind;
  readonly theme: Theme;
}

export function Charts({ answer, cube, kind, theme }: ChartsProps): ReactNode {
  const { catalog, mdx, pivot, result } = answer;
  const periods = useRequest(
    kind === 'line' ? JSON.stringify([catalog, mdx, answer.milliseconds]) : undefined,
    (signal) =>
      missingPeriods(pivot, result.cube, (range) => api.query({ catalog, mdx: range, explain: false }, signal)),
  );
  const missing = periods.status === 'done' ? periods.value : undefined;
  const { panels, ...drawn } = useMemo(() => panelsOf({ pivot, cube, missing }, kind), [pivot, cube, missing, kind]);
  const notes = [...drawn.notes, ...(periods.error ? ['Periods may be missing between those that are drawn.'] : [])];
  if (periods.status === 'loading') return <Loading />;
  if (panels.length === 0) {
    const [title, text] =
      kind === 'scatter'
        ? [
            'A scatter chart needs two measures',
            'The first runs across, and the second up. Add another from the list of fields.',
          ]
        : ['Nothing to draw', 'Every row of this result is a total of others.'];
    return <Message icon={kind} title={title} text={text} />;
  }

  const remarks = [
    ...pivot.filters.map(({ field, text }) => `${field}: ${text}`),
    ...result.warnings.map(({ message }) => message),
    ...notes,
  ];
  const footnotes = [...notes, ...firstOf(MOST_PANELS, panels.length, 'charts')];
  return (
    <div className="chart-pane">
      <div className={classes('charts', { 'of-figures': kind === 'figures' })}>
        {[...panels.slice(0, MOST_PANELS).entries()].map(([order, panel]) => (
          <Chart key={order} panel={panel} theme={theme} remarks={remarks} />
        ))}
      </div>
      {footnotes.length > 0 && <p className="chart-note">{footnotes.join(' ')}</p>}
    </div>
  );
}

function panelsOf(source: Source, kind: ChartKind): Panels<Panel> {
  if (kind === 'figures') return figurePanels(source);
  return kind === 'scatter' ? scatterPanels(source) : seriesPanels(source, kind);
}

interface ChartProps {
  readonly panel: Panel;
  readonly theme: Theme;
  /** What its picture says under the title. */
  readonly remarks: readonly string[];
}

function Chart({ panel, theme, remarks }: ChartProps): ReactNode {
  const { title, notes } = panel;
  const [failure, setFailure] = useState('');
  const saveAs = (format: PictureFormat) => (): void => {
    setFailure('');
    pictureOf(panel, remarks, theme, format).then(
      (picture) => save(picture, `${title}.${format}`),
      (thrown) => setFailure(errorOf(thrown).message),
    );
  };
  const [trigger, menu] = useMenu('Save as a picture', [
    [
      { text: 'Picture (.png)', icon: 'download', run: saveAs('png') },
      { text: 'Drawing (.svg)', icon: 'download', run: saveAs('svg') },
    ],
  ]);

  return (
    <figure>
      <figcaption>
        <h2>{title}</h2>
        <Button icon="download" label="Save as a picture" {...trigger} />
        {menu}
        {notes.length > 0 && <p className="chart-note warning">{notes.join(' ')}</p>}
        {failure && (
          <p className="chart-note warning" role="alert">
            {failure}
          </p>
        )}
      </figcaption>
      {panel.kind === 'figures' ? (
        <Figures {...panel} />
      ) : (
        <Plot panel={panel} theme={theme} label={`${KIND_NAMES[panel.kind]} of ${title}. The table has its values.`} />
      )}
    </figure>
  );
}

function Figures({ headline, parts }: FigurePanel): ReactNode {
  return (
    <dl className="figures">
      {[...[...(headline ? [headline] : []), ...parts].entries()].map(([order, figure]) => (
        <div key={order} className={figure === headline ? 'headline' : undefined}>
          <dt>{figure.name}</dt>
          <dd>{figure.text}</dd>
        </div>
      ))}
    </dl>
  );
}
