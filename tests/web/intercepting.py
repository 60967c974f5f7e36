def interceptable(page):
    """Call it before loading a page whose requests will be routed.

    Chromium starts to intercept a moment after the first `route` has returned: a request that a
    loaded page sends at once may escape it.
    """
    page.route("**/no-such-address", lambda route: route.abort())
    return page
