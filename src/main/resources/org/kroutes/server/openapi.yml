# OpenApi.java adds the options of a search with their schemas, the reasons to stop, and the limits of the server.
openapi: 3.0.3
info:
  title: kroutes
  version: "1"
  description: >-
    The K shortest loopless routes, or alternatives that differ. Requests and answers are those of GraphHopper's /route
    with a few additions. /route gives the same answer if k, algorithm or another option of the search
    is sent with the prefix "kroutes.". An unknown option, or one that cannot be honoured, is a 400.
  license: {name: Apache-2.0, url: "https://www.apache.org/licenses/LICENSE-2.0"}
paths:
  /kroutes:
    get:
      operationId: getKRoutes
      summary: K routes, with the options in the query
      parameters:
        - name: point
          in: query
          required: true
          description: latitude,longitude of the start, any via points and the end
          schema: {type: array, minItems: 2, items: {type: string}}
        - {name: profile, in: query, required: true, schema: {type: string}, example: car}
        - {name: timeout_ms, in: query, schema: {$ref: "#/components/schemas/Timeout"}}
        - {name: type, in: query, schema: {$ref: "#/components/schemas/Type"}}
        - {name: locale, in: query, schema: {type: string, default: en}}
        - {name: instructions, in: query, schema: {type: boolean, default: true}}
        - {name: calc_points, in: query, schema: {type: boolean, default: true}}
        - {name: elevation, in: query, schema: {type: boolean, default: false}}
        - {name: points_encoded, in: query, schema: {type: boolean, default: true}}
        - {name: points_encoded_multiplier, in: query, schema: {type: number, minimum: 1, default: 100000}}
        - {name: way_point_max_distance, in: query, schema: {type: number, minimum: 0, default: 0.5}}
        - {name: heading, in: query, schema: {type: array, items: {type: number}}}
        - {name: heading_penalty, in: query, schema: {type: number, minimum: 0}}
        - {name: pass_through, in: query, schema: {type: boolean, default: false}}
        - {name: curbside, in: query, schema: {$ref: "#/components/schemas/Curbsides"}}
        - {name: curbside_strictness, in: query, schema: {$ref: "#/components/schemas/CurbsideStrictness"}}
        - {name: max_snap_distance, in: query, schema: {$ref: "#/components/schemas/MaxSnapDistance"}}
        - {name: details, in: query, schema: {$ref: "#/components/schemas/Texts"}}
        - {name: point_hint, in: query, schema: {$ref: "#/components/schemas/Texts"}}
        - {name: snap_prevention, in: query, schema: {$ref: "#/components/schemas/Texts"}}
        - {name: gpx.track, in: query, schema: {type: boolean, default: true}}
        - {name: gpx.route, in: query, schema: {type: boolean, default: false}}
        - {name: gpx.waypoints, in: query, schema: {type: boolean, default: false}}
        - {name: gpx.trackname, in: query, schema: {type: string, default: Route}}
        - {name: gpx.millis, in: query, schema: {type: integer, format: int64, minimum: 0}}
      responses:
        "200": {$ref: "#/components/responses/Routes"}
        "400": {$ref: "#/components/responses/Refused"}
        "503": {$ref: "#/components/responses/Busy"}
    post:
      operationId: postKRoutes
      summary: K routes, with the options in the body
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Request"}
      responses:
        "200": {$ref: "#/components/responses/Routes"}
        "400": {$ref: "#/components/responses/Refused"}
        "503": {$ref: "#/components/responses/Busy"}
components:
  responses:
    Routes:
      description: At least one route, the cheapest first. Fewer than K is no error.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Answer"}}
        application/gpx+xml: {schema: {type: string}}
    Refused:
      description: Bad input, no connection, or a search that reached its limit before any route was certain.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Error"}}
        application/gpx+xml: {schema: {type: string}}
    Busy:
      description: The server has no room for the request now.
      headers:
        Retry-After: {description: Seconds to wait, required: true, schema: {type: integer}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Error"}}
        application/gpx+xml: {schema: {type: string}}
  schemas:
    Timeout: {type: integer, format: int64, minimum: 1, description: Milliseconds for the search; the server's own limit caps it}
    Curbsides: {type: array, items: {type: string, enum: [left, right, any]}, description: One for each point}
    CurbsideStrictness: {type: string, enum: [strict, soft], default: strict}
    MaxSnapDistance: {type: number, minimum: 0, description: Metres that a point may be moved to a road. No limit by default.}
    Type: {type: string, enum: [json, gpx], default: json}
    Texts: {type: array, items: {type: string}}
    Position: {type: array, minItems: 2, maxItems: 3, items: {type: number}, description: "Longitude, latitude and perhaps elevation"}
    Request:
      type: object
      required: [points, profile]
      properties:
        points: {type: array, minItems: 2, items: {$ref: "#/components/schemas/Position"}}
        profile: {type: string, example: car}
        timeout_ms: {$ref: "#/components/schemas/Timeout"}
        type: {$ref: "#/components/schemas/Type"}
        custom_model: {type: object, description: GraphHopper's custom model}
        locale: {type: string, default: en}
        instructions: {type: boolean, default: true}
        calc_points: {type: boolean, default: true}
        elevation: {type: boolean, default: false}
        points_encoded: {type: boolean, default: true}
        points_encoded_multiplier: {type: number, minimum: 1, default: 100000}
        way_point_max_distance: {type: number, minimum: 0, default: 0.5}
        headings: {type: array, items: {type: number}}
        heading_penalty: {type: number, minimum: 0}
        pass_through: {type: boolean, default: false}
        curbsides: {$ref: "#/components/schemas/Curbsides"}
        curbside_strictness: {$ref: "#/components/schemas/CurbsideStrictness"}
        max_snap_distance: {$ref: "#/components/schemas/MaxSnapDistance"}
        details: {$ref: "#/components/schemas/Texts"}
        point_hints: {$ref: "#/components/schemas/Texts"}
        snap_preventions: {$ref: "#/components/schemas/Texts"}
    Answer:
      type: object
      required: [paths, kroutes, info, hints]
      additionalProperties: false
      properties:
        paths: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Path"}}
        kroutes: {$ref: "#/components/schemas/Search"}
        info:
          type: object
          required: [copyrights, took]
          properties:
            copyrights: {$ref: "#/components/schemas/Texts"}
            took: {type: integer, description: Milliseconds for the whole request}
            road_data_timestamp: {type: string}
        hints: {type: object}
    Search:
      type: object
      required: [algorithm, cost, exact, stopped, search_ms, snap_distances, warnings]
      additionalProperties: false
      properties:
        algorithm: {$ref: "#/components/schemas/Algorithm"}
        cost: {$ref: "#/components/schemas/Cost"}
        exact: {type: boolean, description: "Whether these are provably the cheapest loopless routes, in order"}
        stopped: {type: string, description: Why there is no further route}
        search_ms: {type: number, minimum: 0, description: "The search alone, without snapping or writing"}
        snap_distances: {type: array, items: {type: number, minimum: 0}, description: Metres that each point was moved to a road}
        warnings: {type: array, items: {type: string}, description: Sentences for the user; mostly none}
        cut:
          type: array
          description: For disjoint only. With fewer than K routes, the links that limit them; closing them all leaves no route.
          items: {$ref: "#/components/schemas/CutLink"}
    CutLink:
      type: object
      required: [name, points]
      additionalProperties: false
      properties:
        id: {type: string, description: "The OSM way, if the graph has osm_way_id"}
        name: {type: string, description: Empty for a road without name or number}
        points: {type: array, minItems: 2, items: {$ref: "#/components/schemas/Position"}}
    Path:
      type: object
      required: [rank, cost, stretch, overlap, distance, weight, time, points_encoded, snapped_waypoints]
      additionalProperties: false
      properties:
        rank: {type: integer, minimum: 1}
        cost: {type: number, minimum: 0}
        stretch: {type: number, minimum: 1, nullable: true, description: Cost over the best cost; null if only that is 0}
        overlap: {type: number, minimum: 0, maximum: 1, description: "Length shared with the first route, over the shorter length"}
        path_size: {type: number, minimum: 0, maximum: 1, description: "With logit: 1 if the path shares nothing with the others"}
        probability: {type: number, minimum: 0, maximum: 1, description: With logit}
        distance: {type: number, description: Metres}
        weight: {type: number}
        time: {type: integer, format: int64, description: Milliseconds}
        transfers: {type: integer}
        legs: {type: array, items: {type: object}}
        description: {$ref: "#/components/schemas/Texts"}
        points_encoded: {type: boolean}
        points_encoded_multiplier: {type: number}
        bbox: {type: array, minItems: 4, maxItems: 4, items: {type: number}}
        points: {$ref: "#/components/schemas/Line"}
        snapped_waypoints: {$ref: "#/components/schemas/Line"}
        instructions: {type: array, items: {$ref: "#/components/schemas/Instruction"}}
        details:
          type: object
          description: "For each detail asked for, a list of [first point, last point, value]"
          additionalProperties: {type: array, items: {type: array, minItems: 3, maxItems: 3, items: {nullable: true}}}
        ascend: {type: number}
        descend: {type: number}
    Line:
      oneOf:
        - {type: string, description: Encoded polyline}
        - type: object
          required: [type, coordinates]
          properties:
            type: {type: string, enum: [LineString]}
            coordinates: {type: array, items: {$ref: "#/components/schemas/Position"}}
    Instruction:
      type: object
      required: [text, sign, distance, time, interval]
      properties:
        text: {type: string}
        street_name: {type: string}
        sign: {type: integer}
        distance: {type: number}
        time: {type: integer, format: int64}
        interval: {type: array, minItems: 2, maxItems: 2, items: {type: integer}}
    Error:
      type: object
      required: [message, hints]
      additionalProperties: false
      properties:
        message: {type: string}
        hints:
          type: array
          minItems: 1
          items:
            type: object
            required: [message, details]
            properties:
              message: {type: string}
              details: {type: string, description: The class of the exception}
              point_index: {type: integer}
