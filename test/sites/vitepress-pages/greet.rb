#region greet
def greet(name)
  "Hello, #{name}!"
end
#endregion greet

greet("you")
