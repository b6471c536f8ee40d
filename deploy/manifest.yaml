# The Slack app, for Socket Mode. For HTTP, use manifest-http.yaml.
display_information:
  name: lgbot
  description: Looks up, replaces and sizes linear guides and ball screws, in English and Chinese.
features:
  bot_user:
    display_name: lgbot
    always_online: true
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  slash_commands:
    - command: /lg
      description: Ask about linear guides and ball screws
      usage_hint: equiv SBG25FL | spec MSA25A | life | help
      should_escape: false
  shortcuts:
    - name: Ask lgbot
      type: message
      callback_id: ask_lgbot
      description: Answers the parts and questions in it, privately
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - chat:write
      - commands
      - files:read
      - files:write
      - im:history
settings:
  event_subscriptions:
    bot_events:
      - app_home_opened
      - app_mention
      - message.im
  interactivity:
    is_enabled: true
  socket_mode_enabled: true
  token_rotation_enabled: false
