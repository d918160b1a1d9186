return entity { overrides = true, properties = { worth = 2 } }
