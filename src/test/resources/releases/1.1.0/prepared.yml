# The graph of config.yml, with hierarchies.
graphhopper:
  profiles:
    - name: car
      custom_model_files: [car.json]
      turn_costs:
        vehicle_types: [motorcar, motor_vehicle]
  import.osm.ignored_highways: footway, construction, cycleway, path, steps
  graph.encoded_values: car_access, car_average_speed, road_access, road_class, road_environment, max_speed, osm_way_id
  kroutes.prepare: car:distance, car:time, car:weight
