each [=====[
return "\a\b\f\n\r\t\v\\\"\'"
return "\65\0661\0\255", '\x41\xfF'
return "a\z   ¶   b", "a\¶b"
return "\256"
return "\xg0"
return "\x4"
return "\q"
return "\u{48}"
return "open
return "two¶lines"
return 'ends with \
return [[¶first]], [==[a]]b]=]c]==], [[¶¶]], [[a\n]]
return [[open
return [=[open]]
return [=x
--[[ open
--[==[ a ]] ]==] return 1
--[ short¶return 2
--[=¶return 3
return 1 --
return "héllo", #"世界", [[é]]
return 3, 3.0, 3.1416, 314.16e-2, 0.31416E1, 34e1, .5, 5., 007
return 0xff, 0XA, 0x.8, 0xA.8p1, 0x1p-2, 0x1P+4, 0xffffffff, 0x100000000, 0x7fffffffffffffff, 0xfffffffffffffffff
return 1e308, 1e309, 1e-323, 1e-400, 9007199254740993, 123456789012345678901234567890, 2147483648, 0.1e1
return 1e
return 1e+
return 0x
return 1..2
return 1.2.3
return 12abc
return 1f
return 0x1p
return 0xg
return 1 .. 2, 1 ..2
return 3and 4
return -0, - 0.0, 0 * -1, 1 / -0, -(0), 0, 1 / 0
local a, b = 0, -0 return 1 / a, 1 / b
return 2 ^ 0.5, 2 ^ -1, -2 ^ 2, 2 ^ 3 ^ 2, 7 % -3, -7 % 3, 5.5 % 2, 1 % 0, 10 ^ 15, 10 ^ -3, 3 ^ 30, (-8) ^ (1 / 3)
return 2147483647 + 1, -2147483648 - 1, 65536 * 65536, -(-2147483648), 1e15 % 7, 5 % (1 / 0), 2 ^ 53 + 1, 6 / 4
return "10" + 1, "0x10" * 1, " 5 " - 1, "1e1" / 2, -"2", "2" ^ 2
return 1 @ 2
return $
return a ! b
return a != b
return ~1
return 7 // 2
return 1 & 2
return load("return 1\r\n+\r\nx\r\n", "=crlf")()
return load("\n\r\n\rerror('x')", "=lfcr")()
return load("\r\rerror('x')", "=cr")()
return load("return [[a\r\nb\rc\n\rd]]")()
return load("return 'a\\\r\nb'")()
return load("return\f1\v")()
return load("return '\0'")()
return load("return \1")
]=====]
