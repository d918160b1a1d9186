return entity { properties = { worth = 1 } }
