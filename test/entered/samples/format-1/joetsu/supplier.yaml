format: 1
id: joetsu
name: 上越市ガス水道局
