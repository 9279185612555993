# Car, bike and foot, with the encoded values that common custom models need. Start it with --config car-bike-foot.
# config.yml shows further keys, and docs/configuration.md explains them.
graphhopper:
  profiles:
    - name: car
      custom_model_files: [car.json]
      turn_costs:
        vehicle_types: [motorcar, motor_vehicle]
    - name: bike
      custom_model_files: [bike.json]
    - name: foot
      custom_model_files: [foot.json]

  import.osm.ignored_highways: construction

  graph.encoded_values: >-
    car_access, car_average_speed, road_access,
    bike_access, bike_priority, bike_average_speed, bike_road_access, bike_network, roundabout, mtb_rating,
    foot_access, foot_priority, foot_average_speed, foot_road_access, foot_network, hike_rating,
    road_class, road_class_link, road_environment, toll, surface, smoothness, track_type, lanes,
    max_speed, max_height, max_width, max_weight, country, osm_way_id

  profiles_ch: []
  profiles_lm: []

  kroutes.overpass_url: https://overpass-api.de/api/interpreter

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
