# SPDX-License-Identifier: GPL-2.0-only
# The device-tree binding of textlcd, with an example for each module.
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD modules on GPIO lines

maintainers:
  - The textlcd authors <maintainers@users.noreply.textlcd.example>

description:
  A dot-matrix text display with one or two HD44780, KS0066 or SED1278
  controllers, whose parallel bus is wired to GPIO lines. Any line may be
  active-low or belong to an expander. This binding extends mainline's of the
  same name, whose properties keep their meaning.

properties:
  compatible:
    description:
      A named module brings its size, row addresses and character ROM.
      Any other module is a plain hit,hd44780.
    oneOf:
      - const: hit,hd44780
      - minItems: 1
        items:
          - enum:
              - ampire,ac-162b
              - ampire,ac-164a
              - ampire,ac-202a
              - ampire,ac-404a
              - displaytronic,acm1604c
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7 for a 4-bit bus, or DB0 to DB7 for an 8-bit one.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: The register select line.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E, or E1 for the upper two rows of a two-controller module
      - description: E2, for the lower two rows

  rw-gpios:
    description:
      The read/write line, unless it is tied to ground. It stays at "write"
      without bus-readable.
    maxItems: 1

  bus-readable:
    type: boolean
    description:
      The board can take the voltage that the module puts on the data lines, so
      the busy flag and the display memory may be read. A 5 V module that is
      read through 3.3 V pins damages them.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The number of columns.
    minimum: 1
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The number of rows.
    minimum: 1
    maximum: 4

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How far into the controller's two lines the third and fourth row start;
      the number of columns if absent. On a 16x1 module, 8 selects the kind
      that is wired as two halves of eight cells.
    minimum: 1
    maximum: 64

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The controller's font mask, which cannot be probed. If absent, that of
      the named module, or else a00.
    enum: [a00, a02, european, cyrillic]

  backlight-gpios:
    description: A line that switches the backlight.
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight device, such as a pwm-backlight.

  vdd-supply:
    description: The supply of the module's logic.

  oscillator-min-hz:
    description:
      The slowest controller clock to allow for. Every wait scales with it. If
      absent, 190000 for a named module and 125000 for a plain hit,hd44780.
    minimum: 50000
    maximum: 1000000

  enable-pulse-ns:
    description:
      The least time that E is high, and that it is low. What is over 450 is
      the time that any line may take to change, as through a level shifter, so
      it is added to the set-up, hold and read times too.
    minimum: 450
    maximum: 100000
    default: 1000

  # No $ref: dt-schema 2025 notes its absence for this one name, but 2022 forbids it.
  refresh-interval-ms:
    description:
      How often the display is checked or rewritten, to undo the effects of
      noise and power dips; 0 for never. If absent, 2000 for a named module and
      0 for a plain hit,hd44780.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 3600000

  label:
    description: A name for the display that does not depend on probe order.

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  bus-readable: [rw-gpios]

allOf:
  - not:
      required: [backlight, backlight-gpios]

  - if:
      properties:
        compatible:
          const: hit,hd44780
    then:
      required: [display-width-chars, display-height-chars]

  # One controller holds 80 cells, in two lines of 40.
  - if:
      properties:
        display-width-chars:
          minimum: 21
        display-height-chars:
          minimum: 3
      required: [display-width-chars, display-height-chars]
    then:
      properties:
        enable-gpios:
          minItems: 2

  - if:
      properties:
        enable-gpios:
          minItems: 2
    then:
      properties:
        display-height-chars:
          const: 4

  - if:
      properties:
        compatible:
          contains:
            const: ampire,ac-162b
    then:
      properties:
        display-width-chars:
          const: 16
        display-height-chars:
          const: 2
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        compatible:
          contains:
            enum:
              - ampire,ac-164a
              - displaytronic,acm1604c
    then:
      properties:
        display-width-chars:
          const: 16
        display-height-chars:
          const: 4
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        compatible:
          contains:
            const: ampire,ac-202a
    then:
      properties:
        display-width-chars:
          const: 20
        display-height-chars:
          const: 2
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        compatible:
          contains:
            const: ampire,ac-404a
    then:
      properties:
        display-width-chars:
          const: 40
        display-height-chars:
          const: 4
        enable-gpios:
          minItems: 2

additionalProperties: false

examples:
  - |
    // Ampire AC-162B, 16x2: the least wiring, with R/W tied to ground.
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "ampire,ac-162b";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
    };

  - |
    // Ampire AC-164A, 16x4: an 8-bit bus that can be read through level shifters.
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "ampire,ac-164a";
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>,
                     <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>,
                     <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        bus-readable;
    };

  - |
    // Ampire AC-202A, 20x2: a switched 5 V supply and a dimmable backlight.
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "ampire,ac-202a";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        vdd-supply = <&lcd_5v>;
        backlight = <&lcd_backlight>;
    };

  - |
    // Ampire AC-404A, 40x4: two controllers, so two enable lines.
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "ampire,ac-404a";
        label = "front";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>,
                       <&gpio 16 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>;
    };

  - |
    // Displaytronic ACM1604C, 16x4: behind a PCF8574 backpack.
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "displaytronic,acm1604c";
        data-gpios = <&backpack 4 GPIO_ACTIVE_HIGH>,
                     <&backpack 5 GPIO_ACTIVE_HIGH>,
                     <&backpack 6 GPIO_ACTIVE_HIGH>,
                     <&backpack 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&backpack 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&backpack 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&backpack 2 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&backpack 3 GPIO_ACTIVE_HIGH>;
    };

  - |
    // Any other module: here a 20x4 with the A02 font and self-repair.
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "hit,hd44780";
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "a02";
        refresh-interval-ms = <2000>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
    };
