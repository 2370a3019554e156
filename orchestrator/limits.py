"""What every way in refuses. Each limit is above real use and checked before memory is spent."""

MEGABYTE = 1_000_000

MAX_ITEMS = 50_000
MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE  # of a zip or workbook, and of all pictures once resized
MAX_WORKBOOK_MEMORY_BYTES = 800 * MEGABYTE
MAX_WORKBOOK_SECONDS = 60

MAX_ROWS = 1_100_000  # empty ones included: a whole Excel sheet fits
MAX_ITEM_ROWS = 200_000  # leaves room for rows that are skipped
MAX_COLUMNS = 16_384
MAX_CELLS = 5_000_000  # each number of a vector counts as one
MAX_ROW_CHARACTERS = 1_000_000
MAX_ID_CHARACTERS = 200  # and of an attribute's name
MAX_ATTRIBUTES = 50
MAX_COST = 1e15  # whole amounts stay exact
MAX_VOTE_CELLS = 20_000_000  # of a table of votes as text
MAX_VOTES = 100_000_000  # people times items
MAX_VOTER_SEGMENTS = 10
MAX_SEGMENT_VALUES = 50
MAX_LINE_UPS = 10
MAX_WEIGHT = 10**12
MAX_TRUTH_SCORES = 25_000_000  # items times aspects

MAX_FILES = 20_000  # in a zip or folder, hidden ones included
MAX_PICTURES = 5_000
MAX_PIXELS = 64_000_000
PICTURE_SIDE = 1280  # larger pictures are scaled down to this
