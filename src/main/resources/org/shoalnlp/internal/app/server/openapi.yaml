openapi: 3.1.0
info:
  title: Shoal
  version: "1"
  description: Shallow parsing, word senses and semantic roles. Every error is one line of plain text.
security:
  - {}
  - token: []
paths:
  /health:
    get:
      summary: Tells that the models are loaded. It needs no token.
      responses:
        "200": { description: The server is ready. }
  /TypeSystem.xml:
    get:
      summary: Gives the UIMA type system of the XMI that /annotate writes.
      responses:
        "200": { description: The type system., content: { application/xml: {} } }
  /annotate:
    post:
      summary: Annotates a raw text of at most 100,000 characters.
      parameters:
        - name: layers
          in: query
          description: The layers to compute. By default all that have a model.
          explode: false
          schema: { type: array, items: { enum: [LAYERS] } }
        - { name: variant, in: query, description: By default the server's., schema: { enum: [fast, accurate] } }
        - { name: language, in: query, description: By default the server's., schema: { type: string, examples: [en, zh] } }
        - { name: line-breaks, in: query, description: What a single line break is., schema: { enum: [auto, sentence, space], default: auto } }
        - { name: to, in: query, description: Any output format of the command line., schema: { type: string, default: json } }
        - { name: id, in: query, description: The document's name in the answer., schema: { type: string, default: stdin } }
      requestBody:
        required: true
        content: { text/plain: { schema: { type: string } } }
      responses:
        "200":
          description: The annotated text.
          headers:
            Shoal-Warning: { description: Names the layers that were asked for and that the format cannot show., schema: { type: string } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Document" } } }
        "400": { $ref: "#/components/responses/BadRequest" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Busy" }
  /inception/predict:
    post:
      summary: Adds suggestions to a document, by INCEpTION's external recommender protocol.
      requestBody:
        required: true
        content: { application/json: { schema: { type: object, required: [typeSystem, document, metadata] } } }
      responses:
        "200":
          description: The document's XMI with the suggestions.
          content: { application/json: { schema: { type: object, properties: { document: { type: string } } } } }
        "400": { $ref: "#/components/responses/BadRequest" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Busy" }
  /inception/train:
    post:
      summary: Learns from a project's annotations in the background.
      requestBody:
        required: true
        content: { application/json: { schema: { type: object, required: [typeSystem, documents, metadata] } } }
      responses:
        "204": { description: Training has begun. }
        "400": { $ref: "#/components/responses/BadRequest" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { description: This model is still being trained. }
        "503": { $ref: "#/components/responses/Busy" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    BadRequest: { description: The request is wrong; the body says how. }
    TooLarge: { description: The body or the text is too large. }
    Busy: { description: The queue is full or the request took too long. }
  schemas:
    Document:
      description: Offsets count Unicode code points. A head counts the tokens of its sentence from 1, and 0 is the root.
      DOCUMENT
