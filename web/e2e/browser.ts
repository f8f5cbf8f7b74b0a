import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

export function launchChromium(executablePath) {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Chromium logs every refused request, also those that a page expects and handles. */
const REFUSED_CALL = /^Failed to load resource: the server responded with a status of 4\d\d/;

/**
 * A tab in a profile of its own. The test fails if the tab logs an error or a warning (which is how
 * a breach of the content security policy shows), throws, or asks for anything outside `baseURL`.
 */
export async function openTab(browser, baseURL, { expectErrors = false, ...options } = {}) {
  const context = await browser.newContext({
    baseURL,
    viewport: DESKTOP,
    locale: 'en-GB',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();

  const problems = [];
  page.on('pageerror', (error) => problems.push(`threw: ${error.message}`));
  page.on('console', (message) => {
    const refusedCall =
      REFUSED_CALL.test(message.text()) && message.location().url.includes('/trpc/');
    // Chromium warns when a page lets go of a socket that is still connecting, as on a demotion.
    const leftSocket = message.text().includes('closed before the connection is established');
    if (['error', 'warning'].includes(message.type()) && !refusedCall && !leftSocket) {
      problems.push(`logged: ${message.text()}`);
    }
  });
  page.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(`${baseURL}/`) && !url.startsWith('data:'))
      problems.push(`asked for ${url}`);
  });

  onTestFinished(async () => {
    await context.close();
    if (!expectErrors) expect(problems).toEqual([]);
  });
  return page;
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * Left to itself, the builder loads axe anew for each run, and again in a second tab that gathers
 * results from other origins' frames. The content security policy allows no frames.
 */
async function axeViolations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};undefined`);
  const { violations } = await new AxeBuilder({ page, axeSource: 'undefined' })
    .setLegacyMode()
    // Every rule runs; this only spares describing the elements that passed.
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations;
}

/** Waits for the page to finish loading, then holds it to axe and to the width of the screen. */
export async function expectAccessible(page) {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  const violations = await axeViolations(page);
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  expect(found, page.url()).toEqual([]);

  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const heading = (scope, name) => scope.getByRole('heading', { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });

export const see = (scope, text) => scope.getByText(text).first().waitFor();
export const dialog = (page) => page.getByRole('dialog');

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Waits until all of it is on the screen, with nothing over its middle. */
export function expectInView(locator) {
  const isInView = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    const [{ x, y, width, height }] = element.getClientRects();
    const over = document.elementFromPoint(x + width / 2, y + height / 2);
    const isCovered = getComputedStyle(element).pointerEvents !== 'none' && !element.contains(over);
    return top >= 0 && bottom <= innerHeight && !isCovered;
  };
  return expect.poll(() => locator.evaluate(isInView)).toBe(true);
}

/** The table rows that hold all of `texts`. */
export function row(scope, ...texts) {
  return texts.reduce((rows, hasText) => rows.filter({ hasText }), scope.locator('tbody tr'));
}

/** Fills fields by label, and presses a button. */
export async function submit(scope, fields, buttonName) {
  for (const [label, value] of Object.entries(fields)) await field(scope, label).fill(value);
  await button(scope, buttonName).click();
}

/** Opens an action's dialog from its button, and confirms it with a reason. */
export async function act(page, name, reason) {
  await button(page, name).click();
  await submit(page.getByRole('dialog'), { Reason: reason }, name);
}

/** Picks an action from the menu of the player or row called `owner`. */
export async function pick(page, owner, name) {
  await button(page, `Actions for ${owner}`).click();
  await page.getByRole('menuitem', { name, exact: true }).click();
}
