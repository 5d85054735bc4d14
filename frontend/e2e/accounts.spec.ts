import { expect, expectAccessible, MARKUP, test } from "./fixtures";
import { ladder } from "./support/labs";

test("an invited user makes an account, a token and a new password", async ({
  page,
  newPage,
  api,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  const username = `invited-${Date.now()}`;
  await page.goto("/admin");
  await page.getByLabel("What it is for").fill(MARKUP);
  await page.getByLabel("How many").fill("2");
  await page.getByRole("button", { name: "Create invitation" }).click();
  await expect(page.getByRole("cell", { name: `${MARKUP} 2` }).first()).toBeVisible();
  const [, invitation = ""] = (await page.getByLabel("New invitations").inputValue()).split("\n");

  const guest = await newPage();
  await guest.goto(invitation);
  await guest.getByLabel("Username").fill(username);
  await guest.getByLabel("New password").fill("the first password");
  await expectAccessible(guest);
  await guest.keyboard.press("Enter");
  await guest.getByRole("button", { name: username }).click();
  await guest.getByRole("menuitem", { name: "Account and tokens" }).click();

  await guest.getByRole("button", { name: "Create token" }).click();
  const headers = { Authorization: `Bearer ${await guest.getByLabel("New token").inputValue()}` };
  expect(await api.call("GET", "/me", undefined, headers)).toMatchObject({ user: { username } });
  await expectAccessible(guest);
  await guest.getByRole("button", { name: "Revoke" }).click();
  await expect(guest.getByText("There is no token")).toBeVisible();
  await expect(api.call("GET", "/me", undefined, headers)).rejects.toThrow("401");

  await guest.getByLabel("Current password").fill("the first password");
  await guest.getByLabel("New password").fill("the second password");
  await guest.keyboard.press("Enter");
  await expect(guest.getByText("Your password is set.")).toBeVisible();
  await guest.getByRole("button", { name: username }).click();
  await guest.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(guest.getByRole("heading", { name: "Sign in" })).toBeVisible();

  await guest.goto("/experiments");
  await guest.getByLabel("Username").fill(username);
  await guest.getByLabel("Password", { exact: true }).fill("the first password");
  await guest.keyboard.press("Enter");
  await expect(guest.getByRole("alert")).toContainText("wrong");
  await guest.getByLabel("Password", { exact: true }).fill("the second password");
  await guest.keyboard.press("Enter");
  await expect(guest.getByRole("heading", { name: "Experiments" })).toBeVisible();
});

test("a lab is shared with a member who forks it, and by a link until that is revoked", async ({
  page,
  api,
  newUser,
  newPage,
  allowErrors,
}) => {
  allowErrors(/status of 40[14]/);
  const id = await api.createLab(ladder());
  const student = await newUser();
  await page.goto(`/labs/${id}/sharing`);
  await page.getByLabel("Username").fill(student.username);
  await page.getByLabel("Role", { exact: true }).selectOption("viewer");
  await page.getByRole("button", { name: "Add member" }).click();
  await expect(page.getByLabel(`Role of ${student.username}`)).toHaveValue("viewer");

  await student.page.goto("/");
  await student.page.getByRole("link", { name: "Ladder" }).click();
  await student.page.getByRole("button", { name: "Fork", exact: true }).click();
  await expect(student.page.getByRole("button", { name: "Run", exact: true })).toBeVisible();
  expect(student.page.url()).not.toContain(id);

  await page.getByRole("button", { name: "Create link" }).click();
  const visitor = await newPage();
  await visitor.goto(await page.getByLabel("New link").inputValue());
  await expect(visitor.getByRole("heading", { name: "Ladder" })).toBeVisible();
  await expect(visitor.getByRole("button", { name: "Run", exact: true })).toBeHidden();
  await visitor.getByRole("link", { name: "Sign in to fork" }).click();
  await visitor.getByLabel("Username").fill(student.username);
  await visitor.getByLabel("Password", { exact: true }).fill(student.password);
  await page.getByRole("button", { name: "Remove" }).click();
  await expect(page.getByLabel(`Role of ${student.username}`)).toBeHidden();
  await visitor.getByRole("button", { name: "Sign in", exact: true }).click();
  await expect(visitor.getByRole("button", { name: "Fork", exact: true })).toBeVisible();
  await page.getByRole("button", { name: "Revoke" }).click();
  await expect(visitor.getByRole("heading", { name: "Ladder" })).toBeHidden();
});

test("the history shows what changed, and restores a revision", async ({ page, api }) => {
  const id = await api.createLab(ladder());
  await api.call("PUT", `/labs/${id}`, ladder({}, MARKUP), { "If-Match": '"1"' });
  await page.goto(`/labs/${id}/history`);
  await expect(page.getByRole("row", { name: "topology.nodes[E].label" })).toContainText(MARKUP);
  await page.getByRole("link", { name: /^Revision 1/ }).click();
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(page.getByRole("link", { name: "Revision 3, restored from 1" })).toBeVisible();
  expect(await api.document(id)).toEqual(ladder());
});
