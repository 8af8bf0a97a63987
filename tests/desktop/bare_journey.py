"""Only opens the plugin."""


def journey(desk):
    desk.plugin.actions[0].trigger()
    yield
    desk.found["messages"] = desk.messages()
