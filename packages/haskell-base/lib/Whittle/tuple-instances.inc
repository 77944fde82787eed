-- Derives the class CLASS for the tuples of up to 15 components.

deriving instance (CLASS a, CLASS b) => CLASS (a, b)
deriving instance (CLASS a, CLASS b, CLASS c) => CLASS (a, b, c)
deriving instance (CLASS a, CLASS b, CLASS c, CLASS d) => CLASS (a, b, c, d)
deriving instance (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e) => CLASS (a, b, c, d, e)
deriving instance (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f) => CLASS (a, b, c, d, e, f)
deriving instance (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g) => CLASS (a, b, c, d, e, f, g)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h)
  => CLASS (a, b, c, d, e, f, g, h)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i)
  => CLASS (a, b, c, d, e, f, g, h, i)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i, CLASS j)
  => CLASS (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i, CLASS j, CLASS k)
  => CLASS (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i, CLASS j, CLASS k, CLASS l)
  => CLASS (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i, CLASS j, CLASS k, CLASS l, CLASS m)
  => CLASS (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i, CLASS j, CLASS k, CLASS l, CLASS m,
   CLASS n)
  => CLASS (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (CLASS a, CLASS b, CLASS c, CLASS d, CLASS e, CLASS f, CLASS g, CLASS h, CLASS i, CLASS j, CLASS k, CLASS l, CLASS m,
   CLASS n, CLASS o)
  => CLASS (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
