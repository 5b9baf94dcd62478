import { createRoot } from 'react-dom/client';
import { App } from './app/app.tsx';
import { Boundary } from './controls/boundary.tsx';

createRoot(document.getElementById('root')!).render(
  <Boundary>
    <App />
  </Boundary>,
);
