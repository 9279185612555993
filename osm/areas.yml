# Maps that --osm knows by name, and their places, which --from, --to and --via accept.
# An area without a file in this folder is downloaded once, by its two corners.
# A file named after an area, such as zhongli-pingzhen.osm.pbf, gets its places too.
# The first two places are the area's example trip. All points are lat,lon.

zhongli-pingzhen:
  south_west: 24.88,121.16
  north_east: 25.03,121.35
  places:
    longgang: 24.92537,121.24436
    taoyuan: 24.9894,121.3135

# Made up, and part of the project.
sample-town:
  places:
    mill: 23.494633,122.486591
    school: 23.507232,122.511458
    market: 23.497999,122.494493
    temple: 23.504016,122.495627
    harbour: 23.487512,122.502449
