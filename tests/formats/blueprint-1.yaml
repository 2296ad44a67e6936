title: Filter beds
minutes: 20
sections:
  - name: Short
    questions:
      - {template: format-one/dye}
      - {topic: format-one, type: msq, marks: 1, count: 1}
  - name: Long
    questions:
      - {topic: [format-one], type: [MCQ], marks: 2, count: 2}
