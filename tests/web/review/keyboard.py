class Keyboard:
    """Presses keys as a teacher would, each once the page has answered, and counts them."""

    def __init__(self, page):
        self.page, self.presses = page, 0

    def press(self, *keys):
        for key in keys:
            self.presses += 1
            self.page.keyboard.press(key)
            self.wait()

    def type(self, text):
        self.presses += len(text)
        self.page.keyboard.type(text)

    def start(self):
        with self.page.expect_navigation():
            self.page.wait_for_selector(".button:focus")
            self.presses += 1
            self.page.keyboard.press("Enter")
        self.wait()

    def wait(self):
        self.page.locator("body:not(:has(#answers:not([aria-busy=false])))").wait_for()
        self.page.wait_for_load_state()
