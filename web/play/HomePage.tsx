import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Page, Panel, Section } from '../ui/Page.tsx';
import { QueryView } from '../ui/QueryView.tsx';
import { JoinForm } from './games/JoinForm.tsx';
import { MyGames } from './games/MyGames.tsx';
import { NewGameForm } from './games/NewGameForm.tsx';
import { catalogQuery } from './games/queries.ts';
import classes from './play.module.css';
import { Writes } from './Writes.tsx';

export function HomePage(): ReactNode {
  const catalog = useQuery(catalogQuery);
  return (
    <Page title="Games">
      <div className={classes.home}>
        <Section title="New game">
          <Panel>
            <QueryView query={catalog}>
              {(kinds) => (
                <Writes>
                  <NewGameForm kinds={kinds} />
                </Writes>
              )}
            </QueryView>
          </Panel>
        </Section>
        <Section title="Have a code?">
          <Panel>
            <JoinForm />
          </Panel>
        </Section>
        <MyGames />
      </div>
    </Page>
  );
}
