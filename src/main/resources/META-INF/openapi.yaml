openapi: 3.1.0
info:
  title: Cordon
  version: "1"
  description: >-
    Errors are RFC 9457 problem documents whose `detail` names the cause and the fix. Another team's object is a 404.
    What is created without a `team` goes to the caller's own. A request with an unknown field is refused. A later
    release may add fields to a reply, so a client should ignore those that it does not know.
security:
  - token: []
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
    password: {type: http, scheme: basic}
  # RouteDescriptions gives each operation those that it may answer.
  responses:
    Problem400:
      description: The request is malformed.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem401:
      description: There is no valid token, or the password is wrong.
      headers: {WWW-Authenticate: {schema: {type: string}}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem403:
      description: The caller's role is too low.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem404:
      description: Nothing is there, it is another team's, or it was deleted at the same moment.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem406:
      description: The reply cannot be of the type that `Accept` asks for.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem409:
      description: The request does not fit the present state, or it collided with another and can be sent again.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem413:
      description: The request is past a limit of size.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem415:
      description: The route does not take that `Content-Type`.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem422:
      description: The request asks something ill posed.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem429:
      description: The team's queue is full, or there were too many wrong passwords.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem500:
      description: Cordon failed unexpectedly.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem503:
      description: The database is away, or the server lacks memory.
      headers: {Retry-After: {description: In seconds., schema: {type: integer}}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem507:
      description: The server's disk is full.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause and the fix.}
        field: {type: string, description: "The place at fault, where there is one."}
    Cells:
      type: object
      description: Numbers or text by column name. An empty cell is null or absent.
      additionalProperties: {type: [number, string, "null"]}
    NetworkDocument:
      type: object
      description: A node that only a link or a set names exists all the same.
      properties:
        name: {type: string}
        team: {type: string, format: uuid, writeOnly: true}
        credit: {type: string, description: Whom every drawing and export of the network credits.}
        crs: {type: string, description: "The system that the coordinates are in, such as EPSG:27700. Naming it converts nothing."}
        nodes:
          type: array
          items:
            type: object
            required: [id]
            properties:
              id: {type: string}
              label: {type: string}
              x: {type: number}
              y: {type: number}
              through: {type: boolean, default: true, description: Whether a path may pass the node.}
              columns: {$ref: "#/components/schemas/Cells"}
        links:
          type: array
          items:
            type: object
            required: [from, to]
            properties:
              id: {type: string, description: "By default its position, from 1."}
              from: {type: string}
              to: {type: string}
              twoWay: {type: boolean, default: false}
              label: {type: string}
              shape:
                type: array
                description: The link's points as [x, y], from its first node to its last, both included.
                items: {type: array, items: {type: number}, minItems: 2, maxItems: 2}
              columns: {$ref: "#/components/schemas/Cells"}
        sets:
          type: array
          items:
            type: object
            required: [members]
            properties:
              id: {type: string}
              members: {$ref: "#/components/schemas/NodeIds"}
    TripDocument:
      type: object
      required: [pairs]
      properties:
        name: {type: string}
        pairs:
          type: array
          description: Up to 10 million with travellers, each listed once, or once for each hour.
          items:
            type: object
            required: [from, to, count]
            properties:
              from: {type: string, description: "A node's id, or else its label or zone."}
              to: {type: string}
              count: {type: number, minimum: 0}
              fare: {type: [number, "null"], minimum: 0, description: "Without it, the question's fare applies."}
              hour: {type: [integer, "null"], minimum: 0, maximum: 47, description: "The hour in which the travellers leave."}
    NodeIds:
      type: array
      items: {type: [string, integer], description: A whole number stands for its digits.}
    QuantitySource:
      description: One number for all, or a column times a factor.
      oneOf:
        - type: [number, "null"]
        - type: object
          required: [column]
          properties:
            column: {type: string}
            times: {type: [number, "null"], default: 1}
    QuantitySources:
      type: [object, "null"]
      properties:
        capacity: {$ref: "#/components/schemas/QuantitySource"}
        cost: {$ref: "#/components/schemas/QuantitySource"}
        inspectionCost: {$ref: "#/components/schemas/QuantitySource"}
        marginal: {$ref: "#/components/schemas/QuantitySource"}
        discount: {$ref: "#/components/schemas/QuantitySource"}
        detection:
          oneOf:
            - $ref: "#/components/schemas/QuantitySource"
            - type: object
              description: >-
                On links only: the vehicles that a crew checks in a shift, out of those that pass, and at most 1.
                A link that none passes cannot be inspected.
              required: [checked, outOf]
              properties:
                checked: {type: number, exclusiveMinimum: 0}
                outOf: {$ref: "#/components/schemas/QuantitySource"}
        worth: {$ref: "#/components/schemas/QuantitySource"}
        toll: {$ref: "#/components/schemas/QuantitySource"}
    ScenarioDocument:
      type: object
      description: It comes back as it was sent. Null stands for a field that is left out.
      required: [family, question]
      properties:
        id: {type: string, format: uuid, readOnly: true}
        team: {type: [string, "null"], format: uuid}
        name: {type: [string, "null"]}
        network: {type: string, format: uuid}
        revision: {type: [integer, "null"]}
        warnings: {type: array, items: {type: string}, readOnly: true, description: Given on saving.}
        createdAt: {type: string, format: date-time, readOnly: true}
        updatedAt: {type: string, format: date-time, readOnly: true}
        family:
          type: object
          required: [type]
          properties:
            type: {type: string, enum: [paths, chains, arborescences, joins, cuts, sets, trips]}
            sources: {$ref: "#/components/schemas/NodeIds"}
            targets: {$ref: "#/components/schemas/NodeIds"}
            root: {type: [string, integer]}
            terminals: {$ref: "#/components/schemas/NodeIds"}
            ordered: {type: [boolean, "null"], default: false}
            table: {type: [string, integer, "null"], description: "For trips, the id of one of the network's trip tables."}
            hours:
              type: [array, "null"]
              items: {type: integer, minimum: 0, maximum: 48}
              minItems: 2
              maxItems: 2
              description: For a table with hours, the first hour to count and the hour at which to stop. By default all.
            among:
              anyOf: [{$ref: "#/components/schemas/NodeIds"}, {type: "null"}]
              description: For trips without a table, the nodes between which there is one trip each way. By default all.
        question:
          type: object
          required: [type]
          properties:
            type: {type: string, enum: [crews, equilibrium, deterrence, budget, decomposition, compliance, cheapest]}
            routerValue: {type: [number, "null"]}
            interdictorValue: {type: [number, "null"]}
            gain: {type: [number, "null"], description: "For `crews`, 1 by default."}
            penalty: {type: [number, "null"], description: "For `crews`, 1 by default."}
            budget: {type: [number, "null"]}
            crews: {type: [integer, "null"], minimum: 1}
            fine: {type: [number, "null"]}
            fare: {type: [number, "null"], default: 0, description: For the pairs that have none of their own.}
            leastRate: {type: [number, "null"], minimum: 0, maximum: 1, default: 0, description: The share of shifts in which every place is inspected at least.}
            requirements:
              type: [array, "null"]
              items:
                type: object
                required: [nodes, value]
                properties:
                  nodes: {$ref: "#/components/schemas/NodeIds"}
                  value: {type: number}
        links: {$ref: "#/components/schemas/QuantitySources"}
        nodes: {$ref: "#/components/schemas/QuantitySources"}
        overrides:
          type: [object, "null"]
          description: By element (`node:ID` or `link:ID`), the quantities to replace. Null means absent.
          additionalProperties:
            type: [object, "null"]
            additionalProperties: {type: [number, "null"]}
        currency: {type: [string, "null"], maxLength: 8, description: "A sign or a code, such as £ or CHF, that pages and findings put to its amounts."}
        assumed:
          type: [array, "null"]
          items: {type: string}
          description: The paths, such as `question.fine`, of values that nobody has confirmed. Results mark them as assumed.
        setAside:
          type: [object, "null"]
          description: What the editor keeps for another question or family. It has no effect on the answer.
          properties:
            links: {$ref: "#/components/schemas/QuantitySources"}
            nodes: {$ref: "#/components/schemas/QuantitySources"}
            requirements: {type: [array, "null"], items: {type: object}}
        method:
          anyOf: [{type: string, enum: [auto, intervals, oracle, blockers, exact, independent, search]}, {type: "null"}]
          default: auto
        level:
          type: [boolean, "null"]
          default: false
          description: Spreads the inspections, at the same rates and guarantees, so that the busiest shift needs few crews.
        search:
          type: [object, "null"]
          description: A question that improves its plan step by step stops at whichever comes first.
          properties:
            gap: {type: [number, "null"], minimum: 0, maximum: 1, default: 0.01}
            seconds: {type: [number, "null"], minimum: 0, default: 30}
    NewScenario:
      allOf: [{$ref: "#/components/schemas/ScenarioDocument"}]
      required: [network]
    Scenario:
      allOf: [{$ref: "#/components/schemas/ScenarioDocument"}]
      required: [id, team, name, network, revision, createdAt, updatedAt]
    ScenarioList:
      type: object
      required: [total, items]
      properties:
        total: {type: integer}
        items: {type: array, items: {$ref: "#/components/schemas/Scenario"}}
    Report:
      type: object
      description: All that is needed to prove a result again. The manual's page on reports has the details.
      required: [format, version, certificate, summary, scenario, network, answer, checksums]
      properties:
        format: {type: string, enum: [cordon-report]}
        version: {type: integer}
        certificate: {$ref: "#/components/schemas/CertificateSummary"}
        summary: {type: object, description: "A `ResultSummary` without its certificate, and with `solvedBy` and `writtenBy`."}
        scenario: {$ref: "#/components/schemas/ScenarioDocument"}
        network: {$ref: "#/components/schemas/NetworkDocument"}
        trips: {$ref: "#/components/schemas/TripDocument"}
        answer: {type: object, description: "The plan in its implicit form, with its proof."}
        checksums: {type: object, additionalProperties: {type: string}}
    FeatureCollection:
      type: object
      description: GeoJSON, as in RFC 7946.
      required: [type, features]
      additionalProperties: true
      properties:
        type: {type: string, enum: [FeatureCollection]}
        features: {type: array, items: {type: object}}
