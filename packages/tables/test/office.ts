export const office = {
  teams: "team_id,name,site\n1,Red,Zürich\n2,Blue,Oslo\n",
  users:
    "id,email,team_id,Is Admin,office,skills\n1,a@example.com,2,YES,Oslo,go;sql\n2,b@example.com,1,no,Zürich,\n3,c@example.com,,No,Oslo,sql|c\n",
  docs: "id,owner,state\n007,b@example.com,open\n1e5,a@example.com,open\nNA,a@example.com,shut\n__proto__,c@example.com,NULL\n",
  doc_readers: "user_id,doc_id\n1,007\n3,007\n2,NA\n",
  acl: "user,object,permission\n1,007,read;write\nb@example.com,teams:1,join\n",
};
