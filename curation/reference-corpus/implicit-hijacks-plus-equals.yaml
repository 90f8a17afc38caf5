version: 1
thread: ebvfpfxx
title: Why does an implicit conversion take over += on an Int?
through: 05rz7
answers: [xwyc5, x7qgw, vv2ae, ty9ht, ywehe]
