return { title = "Tales", engine = "0.2" }
