"""The colours of maps, charts and reports, which stay apart under red-green colour blindness."""

GREEN = "#1b7f5c"
ORANGE = "#e08a00"
BLUE = "#2a7ab8"
RED = "#cc4a14"
PURPLE = "#a85fa8"
SKY = "#56b4e9"
YELLOW = "#d6c52b"
BROWN = "#8c613c"
GREY = "#8a8f8c"
INK = "#222826"

SERIES = (GREEN, ORANGE, BLUE, PURPLE, RED, SKY, YELLOW, BROWN)
GREENS = ("#c7e9c0", "#92d08f", "#55b567", "#238b45", "#00582a")
BLUES = ("#c6dbef", "#8fc2de", "#539ecd", "#2171b5", "#08407f")
HEAT = ("#fff0a8", "#fec965", "#fd9a42", "#ea4f2b", "#a50f26")
