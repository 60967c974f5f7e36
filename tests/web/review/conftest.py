import threading

import pytest
from grader.web.review.app import create_review_app
from werkzeug.serving import make_server


@pytest.fixture
def open_review(browser):
    """A page on the review of a store. A script error or a breach of the policy fails the test."""
    stops, faults = [], []

    def open_review(store, width=1366, height=900, lang="en"):
        app = create_review_app(store, "grader mark td1", lang)
        server = make_server("127.0.0.1", 0, app, threaded=True)
        threading.Thread(target=server.serve_forever, args=[0.02]).start()
        site = f"http://127.0.0.1:{server.port}"
        context = browser.new_context(base_url=site, viewport={"width": width, "height": height})
        stops.extend([context.close, server.shutdown])
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda m: "Security Policy" in m.text and faults.append(m.text))
        page.on("request", lambda r: r.url.startswith(site) or faults.append(r.url))
        page.goto("/")
        return page

    yield open_review
    for stop in stops:
        stop()
    assert faults == []
