# An ordinary GraphHopper configuration. The keys that kroutes adds start with "kroutes.".
# See docs/configuration.md. For bike and foot too, use --config car-bike-foot.
graphhopper:
  # The map and the folder for its graph. --osm and --cache take precedence.
  # datareader.file: my-city.osm.pbf
  # graph.location: graph-cache

  profiles:
    - name: car
      custom_model_files: [car.json]
      turn_costs:
        vehicle_types: [motorcar, motor_vehicle]

  import.osm.ignored_highways: footway, construction, cycleway, path, steps

  graph.encoded_values: >-
    car_access, car_average_speed, road_access, road_class, road_environment, max_speed, osm_way_id,

  # Contraction hierarchies speed up /route only, and slow down the import.
  profiles_ch: []
  profiles_lm: []

  # The hierarchy that makes /kroutes fast: auto, none, or a list of what to get ready. See docs/large-maps.md.
  # kroutes.prepare: car:weight, car:distance

  # The server's limits, and K in GraphHopper Maps. docs/http.md lists more.
  # kroutes.max_k: 1000
  # kroutes.timeout_ms: 10000
  # kroutes.maps_k: 5
  # kroutes.travel_times: osm/sample-town-rush-hour.csv

  # Where the areas of osm/areas.yml are downloaded from.
  kroutes.overpass_url: https://overpass-api.de/api/interpreter

  # The background of the comparison page; "none" leaves the streets of the graph alone. See docs/web-ui.md.
  # kroutes.tiles.url: https://tile.openstreetmap.org/{z}/{x}/{y}.png
  # kroutes.tiles.attribution: © OpenStreetMap contributors
  # kroutes.tiles.max_zoom: 19

server:
  application_connectors:
    - type: http
      port: 8989
      bind_host: 127.0.0.1
  admin_connectors:
    - type: http
      port: 8990
      bind_host: 127.0.0.1
  request_log:
    appenders: []

logging:
  level: WARN
  appenders:
    - type: console
      target: STDERR
      log_format: "%d{HH:mm:ss} %-5level %logger{0}: %msg%n"
