import { Webhook } from 'standardwebhooks';
import { expect } from 'vitest';
import { ALLOW_LOOPBACK, startReceiver } from '../../server/testing/receiver.ts';
import { button, expectAccessible, field, pick, row, submit } from './browser.ts';
import { startSite, test } from './site.ts';

test('an admin adds a webhook, tests it, re-sends a delivery, revives it and deletes it', async ({
  browser,
}) => {
  const receiver = await startReceiver();
  const site = await startSite(browser, ALLOW_LOOPBACK);
  const page = await site.openConsole('/webhooks');
  const dialog = page.getByRole('dialog');

  await button(page, 'New webhook').click();
  await field(dialog, 'Name').waitFor();
  await expectAccessible(page);
  await submit(dialog, { Name: 'Backend', URL: receiver.url }, 'Add webhook');
  const secret = await field(dialog, 'Signing secret').inputValue();
  await button(dialog, 'Done').click();

  receiver.answer = (response) => response.writeHead(500).end('Out of order');
  await button(page, 'Send test to Backend').click();
  await dialog.getByText('Out of order').waitFor();
  await button(dialog, 'Done').click();
  await row(page, 'Backend', 'Failing', '1 failed').waitFor();
  await expectAccessible(page);

  receiver.answerWith(204);
  await pick(page, 'Test from Gatehouse, to Backend', 'Send again');
  await row(page, 'Delivered', '2 attempts').waitFor();
  await row(page, 'Backend', 'Healthy').waitFor();
  const { body, headers } = receiver.received[1];
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: 'webhook.test' });

  receiver.answerWith(410);
  await pick(page, 'Test from Gatehouse, to Backend', 'Send again');
  await row(page, 'Backend', 'Disabled', 'wants no more deliveries', '1 pending').waitFor();
  await expectAccessible(page);
  receiver.answerWith(204);
  await pick(page, 'Backend', 'Enable');
  await dialog.getByText('Its receiver turned it away').waitFor();
  await button(dialog, 'Enable').click();
  await row(page, 'Backend', 'Healthy').waitFor();

  receiver.answerWith(429, { 'retry-after': '600' });
  await pick(page, 'Test from Gatehouse, to Backend', 'Send again');
  await row(page, 'The receiver asked for a pause').waitFor();
  await button(page, 'Actions for Test from Gatehouse, to Backend').click();
  await page.getByRole('menu').waitFor();
  expect(await page.getByRole('menuitem').allInnerTexts()).toEqual(['Attempts and payload']);
  await page.keyboard.press('Escape');

  await pick(page, 'Backend', 'Delete');
  await button(dialog, 'Delete').click();
  await page.getByText('No webhooks yet').waitFor();
});
